import { spawn } from 'node:child_process';

const EXECUTION_STATE = `$k = Add-Type -Name Power -Namespace Kartei -PassThru -MemberDefinition '[DllImport("kernel32.dll")] public static extern int SetThreadExecutionState(int state);'; $k::SetThreadExecutionState(0x80000001); [Console]::In.ReadToEnd()`;

/** Each holds off sleep until its standard input closes, which it also does if the command is killed. */
const INHIBITORS: Record<string, string[]> = {
  linux: ['systemd-inhibit', '--what=idle:sleep', '--who=Kartei', '--why=Deleting accounts', 'cat'],
  darwin: ['caffeinate', '-i', 'cat'],
  win32: ['powershell', '-NoProfile', '-NonInteractive', '-Command', EXECUTION_STATE],
};

/** Keeps the computer from going to sleep during `work`, where the system offers a way. */
export async function keepingAwake<T>(work: () => Promise<T>): Promise<T> {
  const [program, ...args] = INHIBITORS[process.platform] ?? [];
  const child = program ? spawn(program, args, { stdio: ['pipe', 'ignore', 'ignore'], windowsHide: true }) : null;
  child?.on('error', () => undefined).unref();
  child?.stdin?.on('error', () => undefined);
  try {
    return await work();
  } finally {
    child?.stdin?.destroy();
  }
}
