import type { IncomingHttpHeaders } from 'node:http'

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i

/**
 * Whether a request comes from a page of the preview or from the user. Another site shows in `Origin`, or in `Host`
 * where it has pointed its own name at this machine. The port of a loopback host may be that of a tunnel.
 * @param forwarded the address under which the editor makes the server reachable
 */
export function isOwnRequest({ host = '', origin }: IncomingHttpHeaders, forwarded: URL | undefined): boolean {
  const isOwnHost = LOOPBACK_HOST.test(host) || host.toLowerCase() === forwarded?.host
  return isOwnHost && (origin === undefined || origin === `http://${host}` || origin === forwarded?.origin)
}
