declare module 'jstat' {
  const jStat: {
    gammaln(this: void, x: number): number;
    normal: { inv(probability: number, mean: number, deviation: number): number };
  };
  export default jStat;
}
