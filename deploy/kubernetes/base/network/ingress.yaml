apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: landledger
spec:
  tls:
    - hosts: [landledger.example.org]
      secretName: landledger-tls
  rules:
    - host: landledger.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: reporting-service
                port: {name: http}
