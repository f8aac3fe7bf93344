import { currentHost } from '../../runtime/host'

/** The one place that reads the clock, since a page that does so cannot be kept from an earlier build. */
export function currentMillis(): number {
  currentHost().noteUnrepeatable()
  return Date.now()
}
