SwaggerUIBundle({ url: "/api/v1/schema/", dom_id: "#docs", validatorUrl: null, defaultModelsExpandDepth: 0 });
