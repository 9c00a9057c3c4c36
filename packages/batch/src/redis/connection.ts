import { isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@switchcurve/model';
import { Redis } from 'ioredis';
import { failureOf } from '../job';

export const DEFAULT_QUEUE = 'switchcurve';
const PASSWORD_VARIABLE = 'SWITCHCURVE_REDIS_PASSWORD';
/** Four seconds, counted in ticks so that time for which a busy machine holds us up is not. */
const CONNECT = { ticks: 40, tickMilliseconds: 100 };
const RECONNECT_MILLISECONDS = 500;
/** A server that owes an answer for this long is lost. A worker's wait for a job is 10 s at most. */
const SILENCE_MILLISECONDS = 20_000;
const FAREWELL_MILLISECONDS = 2000;

export interface Connection {
  readonly client: Redis;
  /** `host:port`: all of the URL that may be shown. */
  readonly address: string;
  /** An error's message, without the password even where Redis quotes it back. */
  describe(error: unknown): string;
}

/** Fails at once where Redis is not there to begin with. After that, it reconnects for ever. */
export async function connect(url: string, onNotice?: (text: string) => void): Promise<Connection> {
  const options = parseUrl(url);
  const address = `${options.host}:${options.port}`;
  const describe = (error: unknown): string => {
    const message = failureOf(error).message || String((error as { code?: string }).code);
    return options.password ? message.replaceAll(options.password, '***') : message;
  };
  let isUp: boolean | undefined;
  const client = new Redis({
    ...options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    socketTimeout: SILENCE_MILLISECONDS,
    retryStrategy: () => (isUp === undefined ? null : RECONNECT_MILLISECONDS),
  });

  let timer: NodeJS.Timeout | undefined;
  const fault = await new Promise<unknown>((settle) => {
    client.on('error', settle);
    client.connect().then(() => client.ping().then(() => settle(undefined), settle), settle);
    let ticks = 0;
    timer = setInterval(
      () => ++ticks >= CONNECT.ticks && settle('no answer'),
      CONNECT.tickMilliseconds,
    );
  });
  clearInterval(timer);
  if (fault !== undefined) {
    client.disconnect();
    throw new InputError(`cannot use Redis at ${address}: ${describe(fault)}`);
  }

  isUp = true;
  client.on('reconnecting', () => {
    if (isUp) onNotice?.(`Lost Redis at ${address}. Waiting for it to return.`);
    isUp = false;
  });
  client.on('ready', () => {
    if (!isUp) onNotice?.(`Redis at ${address} is back.`);
    isUp = true;
  });
  return { client, address, describe };
}

/** Gives some last commands a moment, since they would wait for ever on a Redis that is gone. */
export async function disconnectAfter(farewell: Promise<unknown>, client: Redis): Promise<void> {
  await Promise.race([
    farewell.catch(() => undefined),
    sleep(FAREWELL_MILLISECONDS, undefined, { ref: false }),
  ]);
  client.disconnect();
}

export function checkQueueName(name: string): void {
  if (/^[\w.-]+$/.test(name)) return;
  throw new InputError(`the queue "${name}" must be named with letters, digits, ".", "-" and "_"`);
}

interface Address {
  readonly host: string;
  readonly port: number;
  readonly db: number;
  readonly username?: string;
  readonly password?: string;
  readonly tls?: object;
}

/** Strict, and silent about the text, since a password with a stray `/` or `#` reads as a host. */
function parseUrl(text: string): Address {
  try {
    const { protocol, hostname, port, pathname, username, password, search, hash } = new URL(text);
    const isPlain = /^(\/\d*)?$/.test(pathname) && !search && !hash;
    if (/^rediss?:$/.test(protocol) && hostname && isPlain) {
      const host = hostname.replace(/^\[|\]$/g, '');
      // Hosted servers pick their certificate by this name (SNI), which may not be an address.
      const tls = isIP(host) ? {} : { servername: host };
      return {
        host,
        port: Number(port || 6379),
        db: Number(pathname.slice(1)),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || process.env[PASSWORD_VARIABLE] || undefined,
        tls: protocol === 'rediss:' ? tls : undefined,
      };
    }
  } catch {
    // The parser's own error would quote the text.
  }
  throw new InputError(
    'a Redis URL has the form redis[s]://HOST[:PORT][/DATABASE], with any user and password ' +
      'percent-encoded before the host',
  );
}
