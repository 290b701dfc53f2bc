import type { RegistryResult } from "../issues.js";
import type { ProductTraits, Registration } from "../record.js";

/** A table with a product in each row. `readSheet` of `@dcp/catalogue` gives one, and says what its parts mean. */
export interface ProductSheet {
  /** By column, from 0. */
  readonly headers: readonly string[];
  /** In order. */
  readonly rows: readonly {
    readonly number: number;
    readonly cells: readonly (string | undefined)[];
    readonly stored?: readonly (string | undefined)[];
    readonly fixed?: readonly number[];
    readonly hasExtraCells?: boolean;
    readonly role?: string;
  }[];
}

/** The column of each trait, and of the GTINs that rows have already; from 0. */
export type SheetColumns = { readonly [Trait in Exclude<keyof ProductTraits, "other"> | "gtin"]?: number } & {
  readonly name: number;
  readonly other?: Readonly<Record<string, number>>;
};

/** Options of {@link Registry.registerSheet}. */
export interface SheetRegistrationOptions {
  /** 7 to 10 digits. */
  readonly companyPrefix: string;
  /** The columns to read. */
  readonly columns: SheetColumns;
  /** The columns in which two rows of one product may differ. */
  readonly ignore?: readonly number[];
  /** What fills in a trait that a row lacks. */
  readonly traits?: Partial<ProductTraits>;
  /** As in a {@link ProductRequest}, for every row. */
  readonly isNewProduct?: boolean;
  /** Is called after each commit. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** What became of one row. */
export interface RowRegistration {
  /** The row's own. */
  readonly number: number;
  /** Absent for a row that has a `role`, and so is no data. */
  readonly result?: RegistryResult<Registration>;
}
