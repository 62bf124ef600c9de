globalThis.isRunning = true;
