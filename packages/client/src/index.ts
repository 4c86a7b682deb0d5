export { findProgram } from './engines/find.ts'
export { type SurveyEntry, surveyEngines } from './engines/survey.ts'
export { writeFileAtomic } from './files/atomic.ts'
export * from './public.ts'
