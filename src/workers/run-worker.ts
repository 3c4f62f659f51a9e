/** Compiles and runs programs. It is ended from outside when one has to stop. */
import type { ToWorker } from './run-protocol';
import { createRunService } from './run-service';
import { toolchain } from './run-toolchain';

const handle = createRunService(toolchain, (message) => postMessage(message));

addEventListener('message', (event: MessageEvent<ToWorker>) => void handle(event.data));
