// This script runs after tsc, on the built code.
import { packagePath } from '../dist/src/package-path.js'
import { precompile } from '../dist/src/policy/precompiled.js'

await precompile(packagePath('policy'))
