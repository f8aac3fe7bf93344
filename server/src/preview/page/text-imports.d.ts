/** The bundler gives the file's text. */
declare module '*.css' {
  const text: string
  export default text
}
