import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Deployment } from './deployment.js'

const DISK_BYTES = 64 * 2 ** 20

/** A way to leave the gateway no room, which takes none from the machine. */
export interface SmallDisk {
  readonly kind: 'tmpfs' | 'file-size limit'
  fill(): void
  free(): void
}

/** Call it before the gateway starts. Mounting takes root, so anyone else gets a limit on the gateway's process. */
export function smallDisk(deployment: Deployment): SmallDisk {
  mkdirSync(deployment.dataDir)
  const mount = spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${DISK_BYTES}`, 'tmpfs', deployment.dataDir])
  return mount.status === 0 ? mounted(deployment) : limited(deployment)
}

/** Names the program to install, if this machine cannot make a small disk. */
export function smallDiskNeeds(): string | undefined {
  return spawnSync('prlimit', ['--version']).status === 0 ? undefined : 'Linux, with util-linux'
}

function mounted(deployment: Deployment): SmallDisk {
  const unmount = () => {
    process.off('exit', unmount)
    execFileSync('umount', ['--lazy', deployment.dataDir])
  }
  process.once('exit', unmount)
  deployment.afterwards(unmount)
  const ballast = join(deployment.dataDir, 'ballast')
  return {
    kind: 'tmpfs',
    fill() {
      try {
        writeFileSync(ballast, Buffer.alloc(DISK_BYTES))
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error
      }
    },
    free: () => rmSync(ballast),
  }
}

function limited({ gateway }: Deployment): SmallDisk {
  const limit = (bytes: string) => void execFileSync('prlimit', [`--pid=${gateway.pid}`, `--fsize=${bytes}:`])
  return { kind: 'file-size limit', fill: () => limit('0'), free: () => limit('unlimited') }
}
