import { join } from 'node:path'
import { GatewayError } from '../../errors.js'
import { keyFile } from './key-file.js'
import { localMasterKey, type MasterKey, withPrevious } from './master-key.js'
import { vaultTransit } from './vault-transit.js'

/** If no optional setting is given, the master key is the file `master.key` in the data folder. */
export interface MasterKeySettings {
  readonly dataDir: string
  readonly masterKey?: string
  readonly masterKeyFile?: string
  /** The key being moved away from. It only unwraps. */
  readonly previousMasterKey?: string
  /** `<mount>/<name>` of a key in Vault's transit engine. */
  readonly vaultKey?: string
  readonly vaultAddress?: string
  readonly vaultToken?: string
  readonly vaultNamespace?: string
}

export function chooseMasterKey(settings: MasterKeySettings): MasterKey {
  const { dataDir, masterKey, masterKeyFile, vaultKey, previousMasterKey } = settings
  if ([masterKey, masterKeyFile, vaultKey].filter(Boolean).length > 1) {
    throw new GatewayError(
      'invalid-input',
      'Set only one of GATEWAY_MASTER_KEY, GATEWAY_MASTER_KEY_FILE and VAULT_TRANSIT_KEY.',
    )
  }
  const current = vaultKey
    ? inVault(vaultKey, settings)
    : masterKey
      ? localMasterKey(masterKey, 'GATEWAY_MASTER_KEY')
      : keyFile(masterKeyFile ?? join(dataDir, 'master.key'))
  if (!previousMasterKey) return current
  return withPrevious(current, localMasterKey(previousMasterKey, 'GATEWAY_MASTER_KEY_PREVIOUS'))
}

function inVault(path: string, { vaultAddress, vaultToken, vaultNamespace }: MasterKeySettings): MasterKey {
  if (!vaultAddress || !vaultToken) {
    throw new GatewayError('invalid-input', 'VAULT_TRANSIT_KEY needs VAULT_ADDR and VAULT_TOKEN too.')
  }
  const slash = path.lastIndexOf('/')
  const [mount, key] = [path.slice(0, slash), path.slice(slash + 1)]
  return vaultTransit({ address: vaultAddress, token: vaultToken, namespace: vaultNamespace, mount, key })
}
