/** Work that waits this many times its limit is stopped although it has not used it, so that every wait ends. */
export const MAX_PATIENCE = 100

/** How long processors have worked for this thread, or for the whole process where Node.js cannot tell them apart. */
export function workedMilliseconds(of: 'thread' | 'process' = 'thread'): number {
  const { threadCpuUsage } = process as { threadCpuUsage?: () => NodeJS.CpuUsage }
  const { user, system } = of === 'thread' && threadCpuUsage ? threadCpuUsage() : process.cpuUsage()
  return (user + system) / 1000
}
