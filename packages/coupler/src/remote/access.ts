import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { BlockList, isIP } from 'node:net';

export function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return host === 'localhost' || (isIP(host) !== 0 && loopback.check(host, isIP(host) === 6 ? 'ipv6' : 'ipv4'));
}

export interface Refusal {
  readonly status: number;
  readonly reason: string;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Returns the reason to refuse a handshake, if there is one. */
export function refusalOf(headers: IncomingHttpHeaders, token?: string): Refusal | undefined {
  // Browsers always name their page's origin, and this server has no page of its own.
  if (headers.origin !== undefined || headers['sec-websocket-origin'] !== undefined) {
    return { status: 403, reason: 'web pages may not connect' };
  }
  if (token && !timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${token}`))) {
    return { status: 401, reason: 'the token is missing or wrong' };
  }
  return undefined;
}
