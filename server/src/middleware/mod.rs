pub mod address;
pub mod cross_site;
pub mod deadline;
pub mod headers;
