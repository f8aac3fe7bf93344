/** A folder that has this file is a project. */
export const SCRIPT_NAME = 'ssgBuilds.groovy'
