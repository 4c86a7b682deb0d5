// Makes it a type error for TypeCollider's own source to use a code that `errors.ts` or `warnings.ts` does not list.
// Only the `include` of the root tsconfig.json takes this file in. Never import it: users' programs would get it too.
import './types.ts'

declare module './types.ts' {
  interface CodeRules {
    listedOnly: true
  }
}
