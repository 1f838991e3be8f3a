// Questions to a worker. Each comes with a port of its own, on which the answer goes back.

/** Makes a function that asks a worker. The worker is started, and its code fetched, at the first question. */
export function askerOf<Question, Answer>(start: () => Worker): (question: Question) => Promise<Answer> {
  let worker: Worker | undefined;
  return (question) =>
    new Promise((resolve, reject) => {
      worker ??= start();
      const asked = worker;
      const { port1, port2 } = new MessageChannel();
      const fail = (): void => {
        worker = undefined;
        reject(new Error("the worker's module script failed"));
      };
      asked.addEventListener('error', fail, { once: true });
      port1.onmessage = ({ data }: MessageEvent<Answer>) => {
        asked.removeEventListener('error', fail);
        port1.close();
        resolve(data);
      };
      asked.postMessage(question, [port2]);
    });
}

/** In a worker: answers each question. */
export function answerWith<Question>(answer: (question: Question) => unknown): void {
  addEventListener('message', ({ data, ports }: MessageEvent<Question>) => ports[0].postMessage(answer(data)));
}
