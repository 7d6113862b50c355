import type { CheckResult, Fault, StepReport } from './results.js';

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

const whoTakes = ({ actor, pid }: StepReport): string => (pid === 0 ? actor : `${actor} (${pid})`);

function listSteps({ steps, criticalStep }: Fault): string[] {
  const digits = String(steps.length).length;
  const width = Math.max(...steps.map((step) => whoTakes(step).length));
  return steps.map((step) => {
    const number = `${step.number === criticalStep ? '>' : ' '} ${String(step.number).padStart(digits)}`;
    return `${number}  ${whoTakes(step).padEnd(width)}  ${step.description}${step.place ? `  [${step.place}]` : ''}`;
  });
}

function describeCriticalStep({ steps, criticalStep }: Fault): string {
  if (criticalStep === undefined) return 'The critical step was not found within the limits.';
  if (criticalStep === 0) return 'There is no critical step: every execution has a fault.';
  const step = steps[criticalStep - 1];
  return `Critical step: ${criticalStep}, where ${whoTakes(step)} ${step.description}. No correct ending follows it.`;
}

function describeFault(fault: Fault, index: number): string {
  if (index > 0) return `${fault.message}\nPath: ${fault.path}`;
  if (fault.steps.length === 0) return `${fault.message}\nIt comes before any step, so its path is empty.`;
  return [fault.message, '', ...listSteps(fault), '', describeCriticalStep(fault), `Path: ${fault.path}`].join('\n');
}

/** The whole report of a search. It holds no wall time, so that it is the same from one run to the next. */
export function report(result: Omit<CheckResult, 'message'>): string {
  const { verdict, faults, reasons, executions, faultyExecutions, cutExecutions, states } = result;
  const parts = faults.map(describeFault);
  if (faultyExecutions > faults.length) parts.push(`And ${count(faultyExecutions - faults.length, 'more fault')}.`);
  const counts = [
    count(executions, 'execution'),
    ...(faultyExecutions > 0 ? [`${faultyExecutions.toLocaleString('en')} faulty`] : []),
    ...(cutExecutions > 0 ? [`${cutExecutions.toLocaleString('en')} more cut short`] : []),
    count(states, 'state'),
  ];
  const lines = [
    ...(verdict === 'correct' ? ['No fault in any order of steps.'] : []),
    ...(verdict === 'inconclusive' ? ['Inconclusive: no fault was found, but the search is not complete.'] : []),
    ...reasons,
    `Explored ${counts.join(', ')} (${result.reduction === 'none' ? 'full search' : 'ODPOR'}).`,
  ];
  return [...parts, lines.join('\n')].join('\n\n');
}
