// What scripts/bundle-page.js makes of src/page.
export const script: string;
export const style: string;
