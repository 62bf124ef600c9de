let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs `work` when all earlier work is done. Outputs and builds run side by side, and may share their folders. */
export function inTurn(work: () => Promise<void>): Promise<void> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}
