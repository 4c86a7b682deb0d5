import { onWarning } from '@typecollider/common'
import { type Command, Option } from 'commander'
import { wholeNumber } from '../options.ts'

interface Flags {
  readonly queue: string
  readonly store: string
  readonly concurrency?: number
  readonly work?: string
  readonly timeLimit: number
  readonly allowUgen?: string[]
}

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('render the jobs that renderAll puts in a queue, until it is stopped')
    .addOption(new Option('--queue <url>', 'the Redis server').env('TYPECOLLIDER_QUEUE').makeOptionMandatory())
    .addOption(
      new Option('--store <folder-or-url>', 'the shared folder or S3 bucket')
        .env('TYPECOLLIDER_STORE')
        .makeOptionMandatory(),
    )
    .option('--concurrency <jobs>', 'how many jobs it renders at once (default: one for each core)', wholeNumber)
    .option('--work <folder>', 'where it keeps files while it renders (default: the temporary folder)')
    .option('--time-limit <seconds>', 'how long one job may take', wholeNumber, 3600)
    .option(
      '--allow-ugen <names>',
      'further UGens that jobs may use, such as your own plugins',
      (names, earlier: string[] = []) => [...earlier, ...names.split(',')],
    )
    .action(work)
}

async function work({ allowUgen, ...flags }: Flags): Promise<void> {
  // The title takes the place of the arguments in the list of processes, where any user could read a password.
  process.title = 'typecollider worker'
  // The warnings of a job go to its submitter.
  onWarning(() => {})
  const { startWorker } = await import('@typecollider/queue')
  const worker = await startWorker({ ...flags, allowedUGens: allowUgen, log: (line) => console.log(line) })
  await new Promise<void>((resolve, reject) => {
    let isStopping = false
    function stop(): void {
      if (isStopping) worker.hurry()
      else {
        console.log('Stopping once the running jobs are done. A second signal hands them back to the queue.')
        worker.stop().then(resolve, reject)
      }
      isStopping = true
    }
    process.on('SIGTERM', stop).on('SIGINT', stop)
  })
}
