import js from '@eslint/js';
import {defineConfig, globalIgnores} from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist', 'bench/output', 'src/kernels/binary.ts']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['{src,examples,bench}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        {allowExpressions: true}
      ]
    }
  }
);
