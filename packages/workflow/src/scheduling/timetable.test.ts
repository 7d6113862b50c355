import fc from 'fast-check';
import { Timetable } from './timetable.js';

test('it offers the first start that overlaps no booking', () => {
  const requests = fc.array(fc.tuple(fc.nat(100), fc.integer({ min: 1, max: 8 })), { maxLength: 40, size: 'max' });
  const property = fc.property(requests, (jobs) => {
    const timetable = new Timetable();
    const booked: [number, number][] = [];
    for (const [ready, duration] of jobs) {
      let start = ready;
      while (booked.some(([from, to]) => start < to && from < start + duration)) start++;
      expect(timetable.earliestStart(ready, duration)).toBe(start);
      timetable.book(start, start + duration);
      booked.push([start, start + duration]);
    }
  });
  fc.assert(property, { seed: 7 });
});
