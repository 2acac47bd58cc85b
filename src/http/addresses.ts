/** Takes an address or a Host header. Other names are not looked up, since their owners could repoint them. */
export function isLoopback(host: string): boolean {
  return host === '::1' || /^(localhost|(::ffff:)?127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i.test(host)
}
