/** The English strings, which the build gathers from `frontend/strings/`. */
declare module "strings:en" {
  const strings: Record<string, string>;
  export default strings;
}
