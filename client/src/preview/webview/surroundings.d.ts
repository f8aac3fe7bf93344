/** The bundler gives the file's text. */
declare module '*.svg' {
  const text: string
  export default text
}

/** VS Code defines it in every webview. */
declare function acquireVsCodeApi<State, Message>(): {
  getState(): State | undefined
  setState(state: State): void
  postMessage(message: Message): void
}
