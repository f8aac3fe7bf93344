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

function buildFlag(description: string): Flag {
  return {
    name: 'build',
    short: 'b',
    value: 'NAME',
    isRepeatable: true,
    description: `${description} Can be repeated.`,
  }
}

export const COMMANDS: readonly Command[] = [
  {
    name: 'init',
    description: 'Start a project, here or in DIR. Never overwrites.',
    operand: 'DIR',
    flags: [
      { name: 'skeleton', short: 's', description: 'Add a sample page, part, template, text and script.' },
      { name: 'starter', value: 'blog|docs|project', description: 'Start with a whole site.' },
    ],
  },
  {
    name: 'build',
    description: 'Build the site of the project in this folder.',
    flags: [
      buildFlag("Run this build instead of 'default'."),
      { name: 'jobs', short: 'j', value: 'N', description: 'Use this many threads, instead of as many as pay.' },
      { name: 'force', short: 'f', description: 'Render every page, also those that cannot have changed.' },
      ...SCRIPT_FLAGS,
    ],
  },
  {
    name: 'check',
    description: 'Report every problem that the editor would, and dead links. Writes nothing.',
    flags: [
      { name: 'strict', description: 'Fail on warnings too.' },
      { name: 'format', value: 'text|json|github', description: 'How the report is written.' },
      {
        name: 'severity',
        value: 'CODE=LEVEL,...',
        isRepeatable: true,
        description: "Make a code an 'error' or a 'warning', or switch it 'off'.",
      },
      { name: 'external', description: 'Also try the links that leave the site.' },
      { name: 'timeout', value: 'SECONDS', description: 'How long such a link may take, instead of 10.' },
      buildFlag('Check only this build.'),
      ...SCRIPT_FLAGS,
    ],
  },
  {
    name: 'format',
    description: 'Indent the templates and Groovy files of the site, or those at each PATH.',
    operand: 'PATH...',
    flags: [{ name: 'check', description: 'Change nothing, and fail if a file is not formatted.' }, ...SCRIPT_FLAGS],
  },
  {
    name: 'test',
    description: 'Run the Groovy files below test/, or those with NAME in their path or method.',
    operand: 'NAME',
    flags: [
      { name: 'strict', description: 'Also fail on a Groovy block in a text that comes from no test.' },
      buildFlag('Look only at the texts of this build.'),
      ...SCRIPT_FLAGS,
    ],
  },
  {
    name: 'watch',
    livesOn: true,
    description: 'Build, and again after each change.',
    flags: [buildFlag("Run this build instead of 'default'."), ...SCRIPT_FLAGS],
  },
  {
    name: 'serve',
    livesOn: true,
    description: 'Show the site in a browser, following the saved files.',
    flags: [
      { name: 'port', short: 'p', value: 'N', description: 'Listen on this port instead of 4000.' },
      { name: 'build', short: 'b', value: 'NAME', description: "Serve this build instead of 'default'." },
      ...SCRIPT_FLAGS,
    ],
  },
  {
    name: 'lsp',
    livesOn: true,
    description: 'Run the language server, for any editor.',
    flags: [
      { name: 'stdio', description: 'Talk over standard input and output.' },
      { name: 'clientProcessId', value: 'PID', description: 'End when this process does.' },
    ],
  },
]
