// Shared by every package: scripts/jest.js sets rootDir to the package that it runs in.
import { createRequire } from 'node:module';

const swc = createRequire(import.meta.url).resolve('@swc/jest');
const jsc = { parser: { syntax: 'typescript' }, target: 'es2023', transform: { useDefineForClassFields: false } };

export default {
  testMatch: ['<rootDir>/src/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/.*package.json'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  transform: { '\\.ts$': [swc, { jsc }] },
  testTimeout: 120_000,
};
