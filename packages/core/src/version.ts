/** The version of every mapchain package. A test keeps it equal to the manifests'. */
export const VERSION: string = '0.1.0';
