export default ({ mode }) => ({ define: { 'process.env.NODE_ENV': JSON.stringify(mode) } });
