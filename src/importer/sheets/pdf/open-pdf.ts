import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { MessageChannel, Worker } from "node:worker_threads";
import { getDocument, type PDFDocumentProxy, PDFWorker, VerbosityLevel } from "pdfjs-dist/legacy/build/pdf.mjs";
import { errorCode, InputError, messageOf } from "../../../errors/input-error.js";
import { readingText } from "../../../language/catalogue/importer/reading.js";
import { about, type Text } from "../../../language/text.js";
import { inMegabytes, LIMITS } from "../../limits.js";

const LIBRARY = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
const WATCH_MILLISECONDS = 50;

const PARSER = `
  const { workerData: { url, port } } = require("node:worker_threads");
  import(url).then(({ WorkerMessageHandler }) => WorkerMessageHandler.initializeFromPort(port));`;

/** PDF.js parses on a thread of its own, which is the only way to stop it in a file that unpacks without end. */
interface Parser {
  readonly thread: Worker;
  readonly worker: PDFWorker;
  stop(): void;
}

/** Starting one takes longer than reading a table, so it is kept for the next file. */
let idle: Parser | undefined;

function startParser(): Parser {
  const { port1, port2: port } = new MessageChannel();
  const url = pathToFileURL(join(LIBRARY, "legacy/build/pdf.worker.mjs")).href;
  const resourceLimits = { maxOldGenerationSizeMb: inMegabytes(LIMITS.pdfMemoryBytes) };
  const thread = new Worker(PARSER, { eval: true, workerData: { url, port }, transferList: [port], resourceLimits });
  const worker = PDFWorker.fromPort({ port: port1, verbosity: VerbosityLevel.ERRORS });
  thread.unref();
  port1.unref();
  return {
    thread,
    worker,
    stop() {
      port1.close();
      thread.terminate();
    },
  };
}

/** Runs `read` on a PDF, within the limits on time and memory. */
export async function withPdf<Read>(
  bytes: Buffer,
  file: string,
  read: (document: PDFDocumentProxy) => Promise<Read>,
): Promise<Read> {
  const parser = idle ?? startParser();
  idle = undefined;
  const loading = getDocument({
    data: new Uint8Array(bytes),
    worker: parser.worker,
    // A Japanese font is often not embedded, and then only these maps tell what its codes mean.
    cMapUrl: `${join(LIBRARY, "cmaps")}/`,
    standardFontDataUrl: `${join(LIBRARY, "standard_fonts")}/`,
    isEvalSupported: false,
    maxImageSize: 1,
    verbosity: VerbosityLevel.ERRORS,
  });
  const watch = watchOver(parser.thread, file);
  try {
    const result = await Promise.race([loading.promise.then(read), watch.overrun]);
    await loading.destroy();
    idle = parser;
    return result;
  } catch (error) {
    parser.stop();
    throw error instanceof InputError ? error : new InputError(about(file, problemOf(error)));
  } finally {
    watch.end();
  }
}

function watchOver(thread: Worker, file: string): { overrun: Promise<never>; end(): void } {
  const [deadline, ceiling] = [
    performance.now() + LIMITS.pdfSeconds * 1000,
    process.memoryUsage.rss() + LIMITS.pdfMemoryBytes,
  ];
  let timer: NodeJS.Timeout | undefined;
  const overrun = new Promise<never>((_, reject) => {
    thread.removeAllListeners("error").on("error", reject);
    timer = setInterval(() => {
      const isOver = performance.now() > deadline || process.memoryUsage.rss() > ceiling;
      if (isOver) reject(new InputError(about(file, TOO_HEAVY)));
    }, WATCH_MILLISECONDS);
  });
  return { overrun, end: () => clearInterval(timer) };
}

const TOO_HEAVY = readingText.pdfTooHeavy(LIMITS.pdfSeconds, inMegabytes(LIMITS.pdfMemoryBytes));

function problemOf(error: unknown): Text {
  if (errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY") return TOO_HEAVY;
  const isLocked = error instanceof Error && error.name === "PasswordException";
  return isLocked ? readingText.pdfLocked : readingText.pdfDamaged(messageOf(error));
}
