http:
  routers:
    %{name}-app:
      rule: "Host(`%{host}`)"
      middlewares: ["%{name}-strip", "%{name}-gate"]
      service: "%{name}-app"
%{if_https}      tls: {}
    %{name}-hub:
      rule: "Host(`%{host}`) && PathPrefix(`/hub-gate/%{id}/`)"
      service: "%{name}-hub"
%{if_https}      tls: {}
  middlewares:
    %{name}-strip:
      headers:
        customRequestHeaders:
          %{header_underscored}: ""
    %{name}-gate:
      forwardAuth:
        address: "%{hub}/gate/%{id}/forward-auth"
        trustForwardHeader: false
        authResponseHeaders:
          - %{header}
  services:
    %{name}-app:
      loadBalancer:
        servers:
          - url: "%{upstream}"
    %{name}-hub:
      loadBalancer:
        passHostHeader: false
        servers:
          - url: "%{hub}"
