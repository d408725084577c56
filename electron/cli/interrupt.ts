const stop = new AbortController();
let isListening = false;

/**
 * From now on Ctrl+C, a closed terminal or a request to end aborts the signal, so that the command ends in order and
 * writes its results. Only a second Ctrl+C ends the process, since a closing terminal may hang up more than once.
 */
export function interruption(): AbortSignal {
  if (!isListening) {
    const abort = (): void => stop.abort();
    process.once('SIGINT', abort).on('SIGHUP', abort).on('SIGTERM', abort);
  }
  isListening = true;
  return stop.signal;
}
