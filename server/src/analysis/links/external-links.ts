/** Tries the links that leave the site. */
import { warningAt, type Problem } from '../../source/problem'
import type { OutsideLink } from './dead-links'

const REQUESTS_PER_HOST = 2
const HOSTS_AT_ONCE = 8
/** These answers say that the page is there, but not for a robot. */
const GUARDED = new Set([401, 403, 429, 999])

/**
 * Asks for each URL once.
 * @param seconds how long one request may take
 */
export async function checkOutsideLinks(
  links: readonly OutsideLink[],
  seconds: number,
  onProgress: (done: number, total: number) => void,
): Promise<Problem[]> {
  const urls = [...new Set(links.map(({ url }) => url))]
  const byHost = new Map<string, string[]>()
  for (const url of urls) {
    const { host } = new URL(url)
    byHost.set(host, [...(byHost.get(host) ?? []), url])
  }
  const faults = new Map<string, string | undefined>()
  await inTurns([...byHost.values()], HOSTS_AT_ONCE, (ofHost) =>
    inTurns(ofHost, REQUESTS_PER_HOST, async (url) => {
      // Some servers answer HEAD wrongly, or not at all.
      faults.set(url, (await faultOf(url, 'HEAD', seconds)) && (await faultOf(url, 'GET', seconds)))
      onProgress(faults.size, urls.length)
    }),
  )
  return links.flatMap(({ url, place }) =>
    faults.get(url) ? [warningAt(place(), 'dead-external-link', `'${url}' ${faults.get(url)}.`)] : [],
  )
}

async function inTurns<T>(items: readonly T[], count: number, work: (item: T) => Promise<void>): Promise<void> {
  const queue = items.values()
  const takeAll = async (): Promise<void> => {
    for (const item of queue) await work(item)
  }
  await Promise.all(Array.from({ length: count }, takeAll))
}

async function faultOf(url: string, method: string, seconds: number): Promise<string | undefined> {
  try {
    const response = await fetch(url, {
      method,
      signal: AbortSignal.timeout(seconds * 1000),
      headers: { 'user-agent': 'ssg-link-check' },
    })
    await response.body?.cancel()
    return response.ok || GUARDED.has(response.status) ? undefined : `answers with status ${response.status}`
  } catch (error) {
    const { name, cause } = error as Error & { cause?: { code?: string; message?: string } }
    return name === 'TimeoutError'
      ? `gave no answer within ${seconds} s`
      : `cannot be reached: ${cause?.code ?? cause?.message ?? name}`
  }
}
