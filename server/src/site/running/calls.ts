/** For the members that Groovy calls, which are handed nothing but their arguments. All other code is given its host. */
import { currentCallPlace } from '../../groovy/runtime/call-site'
import { asThrown } from '../../groovy/runtime/failure'
import { currentHost } from '../../groovy/runtime/host'
import type { Place } from '../../source/source-file'
import { SiteHost } from './site-host'

export function currentSiteHost(): SiteHost {
  const host = currentHost()
  if (host instanceof SiteHost) return host
  throw new Error('The classes of ssg only work in a site.')
}

/** The place of the user's call that is running. Read it before any more of the user's code runs. */
export function callPlace(): Place {
  return currentCallPlace() ?? currentSiteHost().scriptPlace
}

/** Gives a failure that passed through no code of the user the place of the call that asked for the work. */
export function blaming<T>(place: Place, action: () => T): T {
  try {
    return action()
  } catch (error) {
    const thrown = asThrown(error)
    throw thrown.trace.length === 0 ? thrown.passThrough(place) : thrown
  }
}
