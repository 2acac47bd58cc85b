import type { Command } from 'commander'
import type { Terminal } from '../terminal.js'
import { apiKeysCommand } from './api-keys.js'
import { backupCommand } from './backup.js'
import { checkCommand } from './check.js'
import { graphCommand } from './graph.js'
import { guidanceCommand } from './guidance.js'
import { importCommand } from './import.js'
import { initCommand } from './init.js'
import { keysCommand } from './keys.js'
import { mcpCommand } from './mcp.js'
import { packCommand } from './pack.js'
import { policyCommand } from './policy/index.js'
import { portfolioCommand } from './portfolio.js'
import { questionnaireCommand } from './questionnaire.js'
import { reviewCommands } from './review.js'
import { rollForwardCommand } from './roll-forward.js'
import { serveCommand } from './serve.js'
import { settleCommand } from './settle.js'
import { uploadCommands } from './upload.js'

/**
 * The help lists commands in this order. Every run loads these files, so each only declares its command,
 * and imports what does the work inside its action.
 */
export const COMMANDS: readonly ((program: Command, terminal: Terminal) => void)[] = [
  checkCommand,
  importCommand,
  uploadCommands,
  reviewCommands,
  portfolioCommand,
  questionnaireCommand,
  settleCommand,
  rollForwardCommand,
  serveCommand,
  mcpCommand,
  initCommand,
  policyCommand,
  packCommand,
  apiKeysCommand,
  keysCommand,
  backupCommand,
  graphCommand,
  guidanceCommand,
]
