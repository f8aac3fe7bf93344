import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { folderWith } from '../temporary-folder'
import { ssg } from './ssg'

test.each([
  ['--version', `ssg ${version}\n`],
  ['--help', 'init [DIR]'],
  ['build --help', '-s, --script, --buildScript FILE'],
  ['-h init', '--skeleton'],
])('ssg %s answers on standard output', (line, answer) => {
  expect(ssg(folderWith(), line)).toEqual({ status: 0, stdout: expect.stringContaining(answer), stderr: '' })
})

test.each([
  ['', 'Usage: ssg <command>'],
  ['biuld', "There is no command 'biuld'. Did you mean 'build'?"],
  ['build --scriptargs a=b', "There is no option '--scriptargs'. Did you mean '--scriptArgs'?"],
  ['init -x', "There is no option '-x'."],
  ['build -b', "'-b' needs a value: NAME."],
  ['build -b --info', "'-b' needs a value: NAME."],
  ['init --skeleton=yes', "'--skeleton' takes no value."],
  ['build -s a.groovy --buildScript b.groovy', "'--buildScript' can be given only once."],
  ['build preview', "'preview' is one argument too many. To run a build of that name, write '-b preview'."],
  ['init a b', "'b' is one argument too many."],
  ['build --scriptArgs a=1,b', "'b' is no KEY=VALUE."],
  ['build -s ssgBuild.groovy', "There is no script 'ssgBuild.groovy'. Did you mean 'ssgBuilds.groovy'?"],
  ['build --buildSrcDirs none', "There is no folder 'none'."],
  ['build -b default -b previw', "There is no build 'previw'. Did you mean 'preview'?"],
])('ssg %s is wrong usage, and writes nothing', (line, message) => {
  const folder = folderWith({ 'ssgBuilds.groovy': "build('preview') { }", 'pages/a.gsp': '' })
  expect(ssg(folder, line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
  expect(readdirSync(folder)).toEqual(['pages', 'ssgBuilds.groovy'])
})
