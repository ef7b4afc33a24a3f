(* Fields and enumeration values are found at their own positions when there are too many to search. *)
MODULE Main;
IMPORT IO;
TYPE
  Many = {
    v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, v19, v20, v21, v22,
    v23, v24, v25, v26, v27, v28, v29, v30, v31, v32, v33, v34, v35, v36, v37, v38, v39, v40, v41, v42, v43,
    v44, v45, v46, v47, v48, v49, v50, v51, v52, v53, v54, v55, v56, v57, v58, v59, v60, v61, v62, v63, v64,
    v65, v66, v67, v68, v69};
  Wide = OBJECT
    f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15, f16, f17, f18, f19, f20, f21, f22,
    f23, f24, f25, f26, f27, f28, f29, f30, f31, f32, f33, f34, f35, f36, f37, f38, f39, f40, f41, f42, f43,
    f44, f45, f46, f47, f48, f49, f50, f51, f52, f53, f54, f55, f56, f57, f58, f59, f60, f61, f62, f63, f64,
    f65, f66, f67, f68, f69: Many := Many.v1
  END;
VAR wide := NEW(Wide, f0 := Many.v69, f69 := Many.v35);
BEGIN
  IO.PutInt(ORD(wide.f0) * 10000 + ORD(wide.f68) * 100 + ORD(wide.f69));
  IO.Put("\n")
END Main.
