export { parse as syntaxTree } from '@humanwhocodes/momoa';
