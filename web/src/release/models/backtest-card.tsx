export const BacktestCard = (): null => null;
