/** UGens whose crashes no rule about their arguments can prevent. They are swept only when they are named. */
export const LEFT_OVER: readonly string[] = [
  // They end the server unless it finds STK's sound files.
  ...['StkBeeThree', 'StkMandolin', 'StkModalBar', 'StkMoog', 'StkVoicForm'],
  // They trust their buffer to hold an analysis in a format of their own.
  ...['LPCSynth', 'PV_PlayBuf', 'Qitch'],
  // It overruns its memory unless the length of its dictionary is a multiple of the block size.
  'MatchingP',
  // It can crash in memory that an earlier synth has used, with any arguments.
  'SMS',
  // It needs the shared memory of a live server.
  'ScopeOut2',
  // Debian's build of it crashes with any arguments.
  'DetaBlockerBuf',
]
