export const LAMBDA_LABEL = 'λ, price of load (per MWh)';
export const ALPHA_LABEL = 'α, price of capacity (per MW for an hour)';
