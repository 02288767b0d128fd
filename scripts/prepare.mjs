// npm runs this when it installs the root package from git. It builds the packages and gathers them.
import { execSync } from 'node:child_process'
import { root } from './workspace.mjs'

// pnpm runs it too, at every install in the workspace, the one below included.
if (!/pnpm/.test(process.env.npm_execpath ?? '') && !process.env.METHODBOX_PREPARING) {
  // npm's own settings, such as --global or --omit=dev, are about the user's install and not about this one.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(?:global|prefix|omit|production|dry_run)$/i.test(name),
  )
  const env = { ...Object.fromEntries(inherited), METHODBOX_PREPARING: '1', TURBO_TELEMETRY_DISABLED: '1' }
  // To stderr, since `npm pack --json` owns stdout.
  const pnpm = (command) => execSync(`npx -y pnpm@10 ${command}`, { cwd: root, env, stdio: ['ignore', 2, 2] })
  pnpm(
    'install --frozen-lockfile --prod=false --config.confirmModulesPurge=false --filter methodbox --filter "./packages/*"',
  )
  pnpm('exec turbo run build --filter "./packages/*" --output-logs=errors-only')
  await import('./assemble-root.mjs')
}
