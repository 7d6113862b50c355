import { SimulationError } from '@sim/s4u';

/** The stable names of the DTL's errors. */
export type DtlErrorCode =
  | 'UnknownEngineType'
  | 'UndefinedEngineType'
  | 'MultipleEngineType'
  | 'UnknownTransportMethod'
  | 'UndefinedTransportMethod'
  | 'MultipleTransportMethod'
  | 'InvalidEngineAndTransportCombination'
  | 'UnknownOpenMode'
  | 'OpenStreamFailure'
  | 'IncorrectPathDefinition'
  | 'InconsistentVariableDefinition'
  | 'MultipleVariableDefinition'
  | 'UnknownVariable'
  | 'InvalidTransactionId'
  | 'GetWhenNoTransaction'
  | 'UnknownReductionMethod'
  | 'UnknownDecimationOption'
  | 'InconsistentDecimationStride'
  | 'UnknownDecimationInterpolation'
  | 'InconsistentDecimationInterpolation'
  | 'UnknownCompressionOption'
  | 'InconsistentCompressionRatio'
  | 'SubscriberSideCompression'
  | 'DoubleReduction'
  | 'TransactionCanceled'
  | 'EndOfStream'
  | 'MemberLost';

/** The DTL refused a call, or could not finish it. `code` tells why. */
export class DtlError extends SimulationError {
  constructor(
    readonly code: DtlErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** The other side has closed, and there is no further transaction. */
export class EndOfStreamError extends DtlError {
  constructor(message: string) {
    super('EndOfStream', message);
  }
}

/** Someone called `stream.cancel()`. All that is left to do is to close. */
export class TransactionCanceledError extends DtlError {
  constructor(message: string) {
    super('TransactionCanceled', message);
  }
}

/** A publisher or a subscriber was killed or lost its host. */
export class MemberLostError extends DtlError {
  constructor(message: string) {
    super('MemberLost', message);
  }
}

/** An error that is made only when it is thrown, so that its stack is the thrower's. */
export type Fault = () => Error;

/** A user's value, for a message. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
