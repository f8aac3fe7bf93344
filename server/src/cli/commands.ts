import type { Command, Flag } from './command'

/** They work before and after any command. */
export const GLOBAL_FLAGS: readonly Flag[] = [
  { name: 'info', description: "Show what templates log with 'logger.info'." },
  { name: 'debug', description: "Also 'logger.debug', and each file that is written or removed." },
  { name: 'trace', description: "Also 'logger.trace'." },
  { name: 'help', short: 'h', description: 'Show this help.' },
  { name: 'version', short: 'V', description: 'Show the version.' },
]

const SCRIPT_FLAGS: readonly Flag[] = [
  {
    name: 'script',
    alias: 'buildScript',
    short: 's',
    value: 'FILE',
    description: 'Run this script instead of ssgBuilds.groovy.',
  },
  {
    name: 'scriptArgs',
    value: 'KEY=VALUE,...',
    isRepeatable: true,
    description: "Fill the script's 'args' map.",
  },
  {
    name: 'buildSrcDirs',
    value: 'DIR,...',
    isRepeatable: true,
    description: 'Look for classes here instead of in buildSrc.',
  },
]

export const COMMANDS: readonly Command[] = [
  {
    name: 'init',
    description: 'Start a project, here or in DIR. Never overwrites.',
    operand: 'DIR',
    flags: [{ name: 'skeleton', short: 's', description: 'Add a sample page, part, template, text and script.' }],
    load: () => import('./init'),
  },
  {
    name: 'build',
    description: 'Build the site of the project in this folder.',
    flags: [
      {
        name: 'build',
        short: 'b',
        value: 'NAME',
        isRepeatable: true,
        description: "Run this build instead of 'default'. Can be repeated.",
      },
      { name: 'force', short: 'f', description: 'Render every page, also those that cannot have changed.' },
      ...SCRIPT_FLAGS,
    ],
    load: () => import('./build'),
  },
  {
    name: 'serve',
    description: 'Show the site in a browser, following the saved files.',
    flags: [
      { name: 'port', short: 'p', value: 'N', description: 'Listen on this port instead of 4000.' },
      { name: 'build', short: 'b', value: 'NAME', description: "Serve this build instead of 'default'." },
      ...SCRIPT_FLAGS,
    ],
    load: () => import('./serve'),
  },
  {
    name: 'lsp',
    description: 'Run the language server, for any editor.',
    flags: [
      { name: 'stdio', description: 'Talk over standard input and output.' },
      { name: 'clientProcessId', value: 'PID', description: 'End when this process does.' },
    ],
    load: () => import('./lsp'),
  },
]
