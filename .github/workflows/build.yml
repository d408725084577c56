name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xauth gnome-keyring dbus-x11 libsecret-1-0 fonts-dejavu-core \
            libgtk-3-0t64 libnss3 libgbm1 libasound2t64 libxss1 libxtst6 libnotify4
          # Lets Chromium's sandbox start from the checkout.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci --ignore-scripts
      # Fails where the official Electron cannot be had, so the tests never fall back to the test runtime here.
      - run: node node_modules/electron/install.js
      - run: npm run lint
      - run: npm run check
      # Some tests are for Linux only, so only there is a skip a failure.
      - run: npm test -- ${{ runner.os == 'Linux' && '--no-skips' || '' }}
      - name: Package
        shell: bash
        env:
          CSC_LINK: ${{ runner.os == 'Windows' && secrets.WIN_CSC_LINK || runner.os == 'macOS' && secrets.CSC_LINK || '' }}
          CSC_KEY_PASSWORD: ${{ runner.os == 'Windows' && secrets.WIN_CSC_KEY_PASSWORD || secrets.CSC_KEY_PASSWORD }}
          # On Windows, set one of three: the .pfx above, a command, or Azure's signing service.
          KARTEI_SIGN_COMMAND: ${{ secrets.KARTEI_SIGN_COMMAND }}
          KARTEI_AZURE_ENDPOINT: ${{ secrets.KARTEI_AZURE_ENDPOINT }}
          KARTEI_AZURE_ACCOUNT: ${{ secrets.KARTEI_AZURE_ACCOUNT }}
          KARTEI_AZURE_PROFILE: ${{ secrets.KARTEI_AZURE_PROFILE }}
          KARTEI_AZURE_PUBLISHER: ${{ secrets.KARTEI_AZURE_PUBLISHER }}
          AZURE_TENANT_ID: ${{ secrets.AZURE_TENANT_ID }}
          AZURE_CLIENT_ID: ${{ secrets.AZURE_CLIENT_ID }}
          AZURE_CLIENT_SECRET: ${{ secrets.AZURE_CLIENT_SECRET }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
        run: |
          # electron-builder takes an empty CSC_LINK for a path.
          [ -n "$CSC_LINK" ] || unset CSC_LINK
          npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: kartei-${{ runner.os }}
          path: release/kartei-*
          if-no-files-found: error
