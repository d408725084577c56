export interface FileFilter {
  name: string;
  extensions: string[];
}

/** Starting at login. The system keeps this setting, since the user can change it there too. */
export interface LoginItem {
  isOn(): Promise<boolean>;
  set(on: boolean): Promise<void>;
}

/** What the handlers need of the desktop. Paths only ever come from its dialogs, never from the window. */
export interface Host {
  /** Null if the user closed the dialog. */
  chooseFile(filters: FileFilter[]): Promise<string | null>;
  chooseSavePath(defaultName: string, filters: FileFilter[]): Promise<string | null>;
  /** The index of the chosen label, or null. */
  showMenu(labels: string[]): Promise<number | null>;
  copyText(text: string): Promise<void> | void;
  openLink(link: string): Promise<void>;
  /** Fails if there is no printer. Closing the dialog is no failure. */
  print(): Promise<void>;
  /** What `print` would put on A4 paper. */
  pageAsPdf(): Promise<Uint8Array>;
  /** Prints a page that is not shown, without running its scripts. */
  htmlAsPdf(html: string): Promise<Uint8Array>;
  focusWindow(): void;
  loginItem: LoginItem;
  /** Keeps the computer from going to sleep until the returned function is called. */
  preventSleep(): () => void;
}
