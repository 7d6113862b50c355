import { Protocol, z, type PendingCall } from '@sim/gras';

const PORT = 4000;

/** Row after row, in one array. */
const Matrix = z
  .object({ rows: z.int().nonnegative(), columns: z.int().nonnegative(), cells: z.instanceof(Float64Array) })
  .refine(({ rows, columns, cells }) => cells.length === rows * columns, 'there must be rows × columns cells');
type Matrix = z.infer<typeof Matrix>;

const protocol = new Protocol();
const Multiply = protocol.rpc('multiply', { payload: z.object({ left: Matrix, right: Matrix }), answer: Matrix });
const Stop = protocol.message('stop');

function matrix(rows: number, columns: number, cell: (row: number, column: number) => number): Matrix {
  const cells = new Float64Array(rows * columns).map((_, index) => cell(Math.floor(index / columns), index % columns));
  return { rows, columns, cells };
}

function multiply(left: Matrix, right: Matrix): Matrix {
  if (left.columns !== right.rows) throw new RangeError(`${left.columns} columns cannot meet ${right.rows} rows`);
  return matrix(left.rows, right.columns, (row, column) => {
    let sum = 0;
    for (let k = 0; k < left.columns; k++)
      sum += left.cells[row * left.columns + k] * right.cells[k * right.columns + column];
    return sum;
  });
}

/** Multiplies matrices until it is told to stop. */
export const worker = protocol.process(function* (self) {
  let isDone = false;
  yield* self.listen(PORT);
  self.on(Multiply, function* (request) {
    const { left, right } = request.payload;
    const product = multiply(left, right);
    // Declared rather than measured, so that every simulation gives the same time.
    yield* self.execute(2 * left.rows * left.columns * right.columns);
    yield* request.answer(product);
  });
  self.on(Stop, () => {
    isDone = true;
  });
  while (!isDone) yield* self.handle();
});

/** Computes A × B, where A[i][j] = i + j and B[i][j] = i × j, with a band of rows on each worker. Arguments: the size, then the workers' hosts. */
export const master = protocol.process(function* (self, [, sizeText, ...hosts]) {
  const size = Number(sizeText);
  const right = matrix(size, size, (i, j) => i * j);
  const firstRow = (band: number): number => Math.floor((band * size) / hosts.length);
  const sockets = [];
  const calls: PendingCall<Matrix>[] = [];
  for (const [band, host] of hosts.entries()) {
    const left = matrix(firstRow(band + 1) - firstRow(band), size, (i, j) => firstRow(band) + i + j);
    const socket = yield* self.connect(host, PORT);
    sockets.push(socket);
    calls.push(yield* socket.callAsync(Multiply, { left, right }));
  }

  const product = new Float64Array(size * size);
  for (const [band, call] of calls.entries()) {
    const { rows, cells } = yield* call.wait();
    product.set(cells, firstRow(band) * size);
    self.log.info(`${rows} rows from ${hosts[band]}`);
  }
  self.log.info(
    `the product's cells add up to ${product.reduce((sum, cell) => sum + cell, 0)}, and the last is ${product.at(-1)}`,
  );
  for (const socket of sockets) yield* socket.send(Stop);
});
