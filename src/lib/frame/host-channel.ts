import { listen, type Undo } from '../dom/undo.js';
import { ENVELOPE, isOurs, type FrameAction, type Report } from './messages.js';

/** A greeting is repeated this often, in milliseconds, for a host whose script comes late. */
const REPEAT = 100;

interface ChannelOptions {
  origin: string;
  timeout: number;
  onreport(report: Report): void;
  /** No host answered in time, or the channel was closed. */
  onabsent(): void;
}

const isReport = (data: unknown): data is Report =>
  isOurs(data) &&
  data.action === 'state' &&
  /^(closed|opening|open|closing)$/.test(`${data.phase}`);

/** The messages between a frame and the page around it: requests, and their answers. */
export class HostChannel {
  #options: ChannelOptions;
  #unanswered = new Map<string, (report?: Report) => void>();
  #stopListening: Undo;

  constructor(options: ChannelOptions) {
    this.#options = options;
    this.#stopListening = listen(window, 'message', this.#onmessage);
  }

  post(action: FrameAction, id?: string): void {
    const { origin } = this.#options;
    if (origin !== 'null' && parent !== window)
      parent.postMessage({ ...ENVELOPE, action, id }, origin);
  }

  /** Resolves to the host's answer, or to nothing if there is no host. */
  request(action: FrameAction): Promise<Report | undefined> {
    const { answer } = this.#send(action);
    // The answer waits for the motion, however long. This tells whether there will be one at all.
    this.greet();
    return answer;
  }

  /** Finds out whether a host is there. Without one, no request will be answered. */
  async greet(): Promise<boolean> {
    const { id, answer } = this.#send('hello');
    const repeat = setInterval(() => this.post('hello', id), REPEAT);
    const deadline = setTimeout(this.#giveUp, parent === window ? 0 : this.#options.timeout);
    const isThere = !!(await answer);
    clearInterval(repeat);
    clearTimeout(deadline);
    return isThere;
  }

  close(): void {
    this.#stopListening();
    this.#giveUp();
  }

  #send(action: FrameAction): { id: string; answer: Promise<Report | undefined> } {
    const id = Math.random().toString(36).slice(2);
    const answer = new Promise<Report | undefined>((resolve) => this.#unanswered.set(id, resolve));
    this.post(action, id);
    return { id, answer: answer.finally(() => this.#unanswered.delete(id)) };
  }

  #giveUp = (): void => {
    this.#options.onabsent();
    for (const resolve of this.#unanswered.values()) resolve();
  };

  #onmessage = ({ data, source, origin }: MessageEvent): void => {
    if (source !== parent || origin !== this.#options.origin || !isReport(data)) return;
    this.#options.onreport(data);
    this.#unanswered.get(data.id!)?.(data);
  };
}
