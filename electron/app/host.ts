import type { Preferences } from '../contract/views';

export interface FileFilter {
  name: string;
  extensions: string[];
}

/** Starting at login. The system keeps this setting, since the user can change it there too. */
export interface LoginItem {
  isOn(): Promise<boolean>;
  set(on: boolean): Promise<void>;
}

/** The global shortcut. Only the system knows whether its keys are free. */
export interface ShortcutControl {
  /** Fails without saving if the changes ask for keys that are taken or unusable. */
  saveIfGranted(changes: Partial<Preferences>, save: () => Promise<void>): Promise<void>;
  /** Ending the pause fails if the keys are taken or unusable. */
  setPaused(paused: boolean): void;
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
  shortcut: ShortcutControl;
  /** Keeps the computer from going to sleep until the returned function is called. */
  preventSleep(): () => void;
}
